export * from "@keywright/formats";
