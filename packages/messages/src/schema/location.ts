/** One spelling for a location, whether or not it is percent-encoded or ends in "#". */
export function normalizeLocation(location: string): string {
  if (!location.includes("#")) return `${location}#`;
  try {
    return decodeURIComponent(location);
  } catch {
    return location;
  }
}

/** Whether a key of `templates` is a schema location: it has a fragment, or is an absolute URI. */
export function isLocation(key: string): boolean {
  return /#|^[a-z][\w+.-]*:./i.test(key);
}

/** The keys along a JSON Pointer. */
export function segmentsOf(pointer: string): string[] {
  const segments = pointer.split("/").slice(1);
  return segments.map((segment) => segment.replaceAll("~1", "/").replaceAll("~0", "~"));
}
