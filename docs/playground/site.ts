import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const dist = join(folder, "dist");

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Writes the static site to dist/, and returns the names of its files. */
export async function buildSite(): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: ["index.html", "icon.svg", "style.css", "src/main.ts", "src/worker.ts"],
    entryNames: "[name]",
    loader: { ".html": "copy", ".svg": "copy" },
    outdir: dist,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
  });
  return Object.keys(metafile.outputs).map((path) => path.slice("dist/".length));
}

/** Serves the files to this machine only. Port 0 takes any that is free. */
export function serve(names: readonly string[], port: number): Promise<Server> {
  const files = new Map(names.map((name) => [`/${name}`, readFileSync(join(dist, name))]));
  // A worker does not inherit the policy of its page, so it gets the same one as a header.
  const policy = /content="(default-src[^"]*)"/.exec(`${files.get("/index.html")}`)?.[1];
  const server = createServer(({ url = "/" }, response) => {
    const path = url.replace(/\?.*/, "").replace(/^\/$/, "/index.html");
    const body = files.get(path);
    if (!body) response.writeHead(404).end();
    else
      response
        .writeHead(200, { "Content-Type": MEDIA_TYPES[extname(path)], "Content-Security-Policy": policy })
        .end(body);
  });
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
