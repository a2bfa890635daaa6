export * from "@keywright/formats/extras";
