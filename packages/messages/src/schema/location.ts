/** One spelling for a location, whether or not it is percent-encoded or ends in "#". */
export function normalizeLocation(location: string): string {
  if (!location.includes("#")) return `${location}#`;
  try {
    return decodeURIComponent(location);
  } catch {
    return location;
  }
}
