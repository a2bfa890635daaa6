// Writes what follows from the tables of locales and drafts, and from the packages' manifests. With --check, it fails
// if any of that is out of date.
import { deriveDrafts } from "./derive/drafts.js";
import { deriveLocales } from "./derive/locales.js";
import { deriveRootManifest } from "./derive/root-manifest.js";
import { deriveTsconfigPaths } from "./derive/tsconfig-paths.js";

deriveLocales();
deriveDrafts();
// These two read the manifests that the two above write.
deriveTsconfigPaths();
deriveRootManifest();
