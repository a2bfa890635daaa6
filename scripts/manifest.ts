// Writes what follows from the tables of locales and drafts, and from the packages' manifests. With --check, it fails
// if any of that is out of date.
import { deriveDrafts } from "./derive/drafts.js";
import { deriveEngines } from "./derive/engines.js";
import { deriveEntryPoints } from "./derive/entry-points.js";
import { deriveLocales } from "./derive/locales.js";
import { deriveRootManifest } from "./derive/root-manifest.js";
import { deriveTsconfigPaths } from "./derive/tsconfig-paths.js";

deriveLocales();
deriveDrafts();
// These read the manifests that the ones before them write.
deriveEntryPoints();
deriveEngines();
deriveTsconfigPaths();
deriveRootManifest();
