import type { Plugin } from "../../api/compiler.js";
import type { Application } from "../../api/issue.js";
import { featurePlugin } from "../../compile/features.js";
import type { Program } from "../../run/program.js";
import { Place } from "./place.js";
import { PlaceScope } from "./place-scope.js";
import { beginTracked } from "./tracked-call.js";
import { trackSites } from "./tracked-sites.js";

function placeOf(application: Application): Place | undefined {
  let root = application;
  while (root.parent) root = root.parent;
  return Place.ofRoot(root.instance).along(application).at(-1);
}

function trackPlaces(program: Program): undefined {
  const { state, linker } = program;
  state.begin = (options, from) => beginTracked(state, options, from && placeOf(from));
  trackSites(
    program,
    linker.placeSites,
    (keyword, { info }, tracked) =>
      (instance, scope) =>
        keyword.validate(instance, new PlaceScope(scope, instance, info.readsPlace, tracked)),
  );
}

/** Serves keywords that declare `readsPlace`. */
export function placeTracking(): Plugin<"placeTracking"> {
  return featurePlugin("placeTracking", trackPlaces);
}
