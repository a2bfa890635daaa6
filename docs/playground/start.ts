import type { AddressInfo } from "node:net";
import { buildSite, serve } from "./site.js";

const port = process.env.PORT || "4173";
if (!/^\d+$/.test(port) || Number(port) > 65_535) {
  console.error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(port)}.`);
  process.exit(2);
}

const files = await buildSite();
const server = await serve(files, Number(port)).catch((error) => {
  if (error.code === "EADDRINUSE") return serve(files, 0);
  throw error;
});
console.log(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it).`);
