import { createGuard } from "sfluv/auth";

export const guard = createGuard({ url: process.env.NEXT_PUBLIC_SFLUV_URL });
