import { type Command, InvalidArgumentError } from "commander";

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

/** For an option that may be given more than once. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Shows the examples under the help of this command and of each of its subcommands. */
export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText("afterAll", `\nExamples:\n${examples.map((line) => `  ${line}`).join("\n")}`);
}

/** A subcommand that prints for people, or with `--json` for scripts. */
export function reporting(parent: Command, usage: string, description: string): Command {
  return parent.command(usage).description(description).option("--json", "print JSON");
}
