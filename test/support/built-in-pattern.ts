/** What `RegExp` matches. V8 also starts between the halves of a surrogate pair, which ECMA-262 does not. */
export function builtIn({ source, flags }: { source: string; flags: string }): (text: string) => boolean {
  const pattern = new RegExp(source, `${flags}y`);
  return (text) => {
    let start = 0;
    for (const character of [...text, ""]) {
      pattern.lastIndex = start;
      if (pattern.test(text)) return true;
      start += character.length;
    }
    return false;
  };
}
