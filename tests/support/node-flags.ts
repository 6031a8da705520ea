/** A test's process ends before optimising Prisma's WebAssembly, a second's work, could pay off. */
export const QUICK_START = ["--no-wasm-tier-up", "--no-wasm-dynamic-tiering"];
