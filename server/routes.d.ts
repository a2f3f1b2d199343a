/** Made by scripts/build.ts: each route module under app/api. */
declare module "sfluv:routes" {
  const modules: import("./route-table").RouteModule[];
  export default modules;
}
