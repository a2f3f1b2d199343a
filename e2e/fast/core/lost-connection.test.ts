import { FEATURES } from "@/lib/compose/features";
import { declaredRoutes } from "../../support/declared";
import { expect, outcome, test } from "../../support/fast";
import { requestFor } from "../../support/features";
import { WAITING_FOR_LOCK } from "../../support/locks";
import { withPasskey } from "../../support/passkeys";

test(
  "every write that loses its connection before it commits answers 503",
  { tags: ["bulk"] },
  async ({ api, stack, hold }) => {
    const changesNothing = ["POST /users", "POST /auth/inspect", "POST /claims/preview"];
    const names = [...(await declaredRoutes()).keys()].filter(
      (name) => !/^GET|options$/.test(name) && !changesNothing.includes(name),
    );
    const requests = [];
    for (const name of names) {
      const { unlocked, passkey, id } = await withPasskey(api);
      const admin = { ...unlocked, passkey, passkeyId: id };
      const request = await requestFor(api, name, admin);
      if (name.endsWith("/restore")) await api.key.post(request.path.replace("restore", "suspend"));
      requests.push({ name, admin, ...request });
    }

    // The audit entry is written last, so this stops a write with the rest of it done.
    const unaudited = Object.values(FEATURES).flatMap(({ auditActions, tables }) =>
      auditActions ? [] : tables,
    );
    const holder = await hold(stack.databaseUrl, `LOCK ${["audit_log", ...unaudited]}`);
    const got = {};
    for (const { name, admin, method, path, body } of requests) {
      void admin.send(method, path, body).then((answer) => (got[name] = outcome(answer)));
      while (!got[name]) {
        await holder.query(
          `SELECT pg_stat_clear_snapshot(); SELECT pg_terminate_backend(pid), pg_sleep(0.01) ${WAITING_FOR_LOCK}`,
        );
      }
    }
    expect(got).toEqual(Object.fromEntries(names.map((name) => [name, "503 database_unavailable"])));
  },
);
