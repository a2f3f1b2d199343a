import { CommandError } from "@/server/errors";
import { inPackage } from "@/server/package-root";
import { listFiles } from "./step";

/** The first part of the URL that a file under `app` serves. A folder like `(community)` is not part of a URL. */
function rootOf(file: string): string | undefined {
  return file
    .split("/")
    .slice(1, -1)
    .find((folder) => !/^[(@]/.test(folder));
}

/** The API answers every path that starts as one of its own does, so a page there could never be shown. */
export function refusePageClashes(files: string[] = listFiles(inPackage(), "app")): void {
  const served = files.filter((file) => /\/(page|route)\.[jt]sx?$/.test(file));
  const routes = served.filter((file) => file.startsWith("app/api/"));
  for (const page of served.filter((file) => !routes.includes(file))) {
    const root = rootOf(page);
    const route = root && routes.find((file) => rootOf(file.slice("app/".length)) === root);
    if (route)
      throw new CommandError(
        `The page ${page} and the API route ${route} are both under /${root}, where the API answers every request. ` +
          "Give one of them a path that starts with another word.",
      );
  }
}
