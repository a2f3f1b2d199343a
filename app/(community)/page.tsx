export { Directory as default } from "./directory/directory";
