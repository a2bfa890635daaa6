export * from "@keywright/ajv";
export { default } from "@keywright/ajv";
