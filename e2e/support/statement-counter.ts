import { startRelay } from "./relay";

const STATEMENT_MESSAGES = ["Q", "E"];

/** A loopback proxy for a test database that counts the Query and Execute messages sent through it. */
export async function statementCounter(databaseUrl: string) {
  let statements = 0;
  const relay = await startRelay(databaseUrl, (type, body) => {
    if (STATEMENT_MESSAGES.includes(type)) statements++;
    return body;
  });
  return {
    ...relay,
    async during(work: () => Promise<unknown>) {
      const before = statements;
      await work();
      return statements - before;
    },
  };
}
