/** Whether the JSON Pointer `location` is `outer`, or leads into it. */
export function isWithin(location: string, outer: string): boolean {
  return location.startsWith(outer) && (location.length === outer.length || location[outer.length] === "/");
}
