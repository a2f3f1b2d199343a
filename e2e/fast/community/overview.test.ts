import { signIn } from "../../support/access";
import { apiOf, expect, test } from "../../support/fast";

test("the overview counts what is waiting, and puts each day's events in the viewer's day", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const owner = await api.member();
  const { id } = await api.location(owner);
  await api.location(owner, {}, null);
  const dayOf = (daysAgo) => new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10);
  const [day, dayBefore] = [dayOf(5), dayOf(6)];
  await stack.sql("UPDATE locations SET created_at = $1 WHERE id = $2", [`${day}T03:00Z`, id]);

  for (const [offset, date] of [
    [0, day],
    [-480, dayBefore],
  ]) {
    const { body } = await api.key.get(`/admin/overview?days=10&utc_offset_minutes=${offset}`);
    expect(body).toMatchObject({ users: 1, approved_locations: 1, pending_locations: 1, unpaid_claims: 0 });
    expect(body.days).toHaveLength(10);
    expect(body.days.filter((one) => one.new_locations + one.sign_ins > 0)[0]).toEqual({
      date,
      sign_ins: 0,
      new_locations: 1,
    });
    expect(body.days.reduce((sum, one) => sum + one.sign_ins, 0)).toBe(1);
  }
});

test("an erased account is marked and not counted, until its user signs in again", async ({ api, stack }) => {
  const { did } = await api.member();
  const seen = async () => [
    (await api.key.get("/admin/overview")).body.users,
    (await api.key.get(`/admin/users/${did}`)).body.user.erased_at,
    (await api.key.get(`/admin/users?search=${did}`)).body[0].erased_at,
  ];
  const [users] = await seen();
  await api.key.delete(`/admin/users/${did}`);
  await (await signIn(api, stack, { did, iat: Math.floor(Date.now() / 1000) - 5 })).get("/users");
  expect(await seen()).toEqual([users - 1, expect.any(String), expect.any(String)]);
  await (await signIn(api, stack, { did, iat: Math.floor(Date.now() / 1000) + 2 })).get("/users");
  expect(await seen()).toEqual([users, undefined, undefined]);
});
