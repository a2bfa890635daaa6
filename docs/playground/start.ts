import type { AddressInfo } from "node:net";
import { buildSite, serve } from "./site.js";

const files = await buildSite();
const server = await serve(files, Number(process.env.PORT ?? 4173)).catch((error) => {
  if (error.code === "EADDRINUSE") return serve(files, 0);
  throw error;
});
console.log(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it).`);
