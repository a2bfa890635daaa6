export const NON_ASCII: RegExp = /[\x80-\uffff]/;
