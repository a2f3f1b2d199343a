import { createGuard } from "sfluv/auth";

const guard = createGuard({ url: process.env.SFLUV_URL });

export const userOf = async (request) => (await guard.check(request)).userDid;
