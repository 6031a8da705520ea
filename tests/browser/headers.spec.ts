import { expect, expectAccessible, test } from "./support/test";

test("the health route answers without signing in", async ({ request }) => {
  const response = await request.get("/health");
  expect([response.status(), await response.json()]).toEqual([200, { status: "ok" }]);
});

test("each page has a new nonce, and every inline script carries it", async ({ request }) => {
  const nonces = new Set();
  for (const path of ["/", "/", "/no-such-page"]) {
    const response = await request.get(path);
    const nonce = /'nonce-([^']+)'/.exec(response.headers()["content-security-policy"])?.[1];
    const scripts = (await response.text()).match(/<script(?![^>]* src=)[^>]*>/g) ?? [];
    expect(scripts.length).toBeGreaterThan(0);
    expect(scripts.filter((script) => !script.includes(`nonce="${nonce}"`))).toEqual([]);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(3);
});

test("a page that does not exist says so accessibly", async ({ page }) => {
  expect((await page.goto("/no-such-page"))?.status()).toBe(404);
  await expectAccessible(page);
});
