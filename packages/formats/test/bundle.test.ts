import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, it } from "vitest";

/** Bundles from dist/, as a user's bundler would. */
async function bundle(name: string, from: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from "${from}";`,
      resolveDir: fileURLToPath(new URL("..", import.meta.url)),
    },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

const IDNA = /Changes_When_NFKC_Casefolded|\\u\{10AC0\}/i;

it("leaves IDNA out of a bundle that only checks e-mail addresses", async () => {
  const code = await bundle("isEmail", "@keywright/formats");
  expect(code).not.toMatch(IDNA);
  expect(code.length).toBeLessThan(1500);
  expect(await bundle("isIdnHostname", "@keywright/formats")).toMatch(IDNA);
});

it("keeps the whole standard pack small", async () => {
  expect((await bundle("formats", "@keywright/formats")).length).toBeLessThan(16_000);
});

it("bundles only the part of validator that an extra format uses", async () => {
  const code = await bundle("isSemver", "@keywright/formats/extras");
  expect(code).not.toMatch(/"EUR"|mastercard/);
  expect(await bundle("isCurrencyCode", "@keywright/formats/extras")).toMatch(/"EUR"/);
});

it.each([
  ["isIban", "DE89370400440532013000"],
  ["isSemver", "1.2.3"],
])("%s works in a bundle", async (name, text) => {
  const code = await bundle(name, "@keywright/formats/extras");
  const module = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  expect(module[name](text)).toBe(true);
});
