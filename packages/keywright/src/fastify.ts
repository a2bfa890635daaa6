export * from "@keywright/fastify";
export { default } from "@keywright/fastify";
