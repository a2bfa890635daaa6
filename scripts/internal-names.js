// The members that only the core uses. The build shortens them, which a user's minifier cannot do.
// A name must not be public, belong to another library, or occur in generated code: test/core/bundles.test.ts checks.
const CORE = `
  Class absoluteLocation addChild addKeyword addRule addSubschema alwaysValidTypes anchors applicators applies assertions
  baseOf beginKeyword beingWeighed blamed busy byPointer byReference byUri caches callee canSkip checked
  checklistOf checklists childOf children condensed conditional conditions conjuncts convertFound countAnnotation countIssue
  countUnit covers declared definition depth descend detached dialectOf document dynamicAnchors edge embedded emits
  endChild endKeyword environment everything expectRepeats expectValid extend findContested findInBranch finish firstChild
  forNode forRoot frame fromPlugin generator given guarded handOver inFlight indexed isItem issuesBefore isVersionless known
  knownConjuncts knownFacts knownLocation knownPath knownSummary leaves incompleteLogs linkIfOften linker loader looksUp
  loopError marked node nodes obstacles pluginSchemas program programOf reached referent registeredDialect
  registry remembers reportsForbidden resource resourcePath resources retrieval retrieved running simpleCondition sites
  statements statesFacts store subject subschemasOf tail takePending typeTests typedValues unconverted unresolved
  validatesByField valueType variant walks weight first generated info level place references search union work construct link log metaSchema start state
  absent choiceFor cost otherwise switch tag adapt asyncSites awaited placeSites placeReads dependsOnPlace engineScope answerTo conclude replayWith beginRun holder
  scope _insert _replaced _resetCompilation _runRegisterInterceptors _tap
`;

/** @type {Record<string, string[] | undefined>} */
export const internalNames = {
  "@keywright/core": CORE.trim().split(/\s+/),
};
