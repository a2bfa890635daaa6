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

/** The key that a segment of a JSON Pointer stands for. */
export function keyOf(segment: string): string {
  return segment.replaceAll("~1", "/").replaceAll("~0", "~");
}

/** The keys along a JSON Pointer. */
export function segmentsOf(pointer: string): string[] {
  return pointer.split("/").slice(1).map(keyOf);
}
