import { getAddress, zeroAddress } from "viem";
import { expect, faultyFields, test } from "../../support/fast";
import { newAddress, newEvent } from "../../support/records";

test("an ethereum: link is read as the address that it pays", async ({ api }) => {
  const member = await api.member();
  for (const form of [
    "ethereum:#",
    " Ethereum:#\n",
    "ethereum:pay-#",
    "ethereum:#@80094",
    "ethereum:#@0x1",
    "ethereum:pay-#@1?value=2.014e18&gas=21000",
  ]) {
    const [address, code] = [newAddress(), (await newEvent(api)).codeIds[0]];
    const { body } = await member.post("/claims", { code, address: form.replace("#", getAddress(address)) });
    expect(body.address, form).toBe(address);
  }
});

test("a link that calls a contract, or holds a bad address, is refused with the reason", async ({ api }) => {
  const [member, code] = [await api.member(), (await newEvent(api)).codeIds[0]];
  const [token, payee] = [newAddress(), newAddress()];
  for (const [address, reason] of [
    [`ethereum:${token}/transfer?address=${payee}&uint256=1`, "token's contract"],
    [`ethereum:pay-${token}@1/transfer?address=${payee}`, "token's contract"],
    [`ethereum:${token}?function=transfer(address ${payee},uint256 1)`, "token's contract"],
    [`ethereum:${token}?value=0&data=0xa9059cbb`, "token's contract"],
    [`ethereum:0x${"aB".repeat(20)}`, "checksum"],
    [`ethereum:${zeroAddress}@1`, "zero address"],
    [`ethereum:${payee}0`, "40 hexadecimal digits"],
    [`ethereum:${payee}@${token}`, "40 hexadecimal digits"],
    ["ethereum:fictional.eth", "40 hexadecimal digits"],
    [`bitcoin:${payee}`, "40 hexadecimal digits"],
  ]) {
    const answer = await member.post("/claims", { code, address });
    expect(faultyFields(answer), address).toEqual(["address"]);
    expect(answer.body.errors[0].message, address).toContain(reason);
  }
});
