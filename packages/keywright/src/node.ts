export { type FileRetrieverOptions, fileRetriever } from "./node/file-retriever.js";
export { type HttpRetrieverOptions, httpRetriever } from "./node/http-retriever.js";
