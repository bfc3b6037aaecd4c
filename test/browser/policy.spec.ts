import { startServer } from "../support/server-process.ts";
import { expect, test, WITH_SERVICE_WORKER } from "./support/fixtures.ts";
import { button, call, seriousFaults, status } from "./support/page.ts";

test.use(WITH_SERVICE_WORKER);

test("every page has a policy with a nonce of its own, and the usual headers", async ({ server, request }) => {
  const paths = ["/", "/", "/account", "/join/ABCDEF", "/practice", "/w/none", "/missing"];
  const nonces = new Set();
  for (const path of paths) {
    const headers = (await request.get(server.url + path)).headers();
    const [, nonce] = /script-src 'self' 'nonce-([^']+)';/.exec(headers["content-security-policy"]);
    nonces.add(nonce);
    expect(headers).toMatchObject({
      "referrer-policy": "strict-origin",
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
    });
  }
  expect(nonces.size).toBe(paths.length);
});

test("markup that got into a page would run no script and load no picture", async ({ person, server, violations }) => {
  const ada = await person("Ada", server.url);
  await ada.evaluate(
    (address) => {
      document.body.insertAdjacentHTML("beforeend", `<img src="${address}" onerror="document.title = 'ran'">`);
    },
    `http://classroom.test:${new URL(server.url).port}/icon.svg`,
  );
  for (const directive of ["img-src", "script-src-attr"])
    await expect.poll(() => violations.join()).toContain(`${directive} stopped`);
  await expect(ada).toHaveTitle("Stackroom");
  await ada.close();
  violations.length = 0;
});

test("on plain HTTP, a class's streams and sockets work, and no Referer has a path", async ({ person, server }) => {
  const url = `http://classroom.test:${new URL(server.url).port}`;
  const teacher = await person("Teacher", url);
  const { lessonId } = await call(teacher, "class.createDemo");
  await teacher.goto(`${url}/lesson/${lessonId}`);
  const code = await teacher.getByTestId("join-code").textContent();
  const ada = await person("Ada", `${url}/join/${code}`);
  const referers = [];
  ada.on("request", (request) => referers.push(request.headerValue("referer").catch(() => null)));
  await ada.getByLabel("Your name").fill("Ada");
  await button(ada, "Join").click();
  await expect(status(ada)).toHaveText("Saved");
  expect(new Set((await Promise.all(referers)).filter(Boolean))).toEqual(new Set([`${url}/`]));
});

test("a closed server's pages say so, and offer nothing that would fail", async ({ person }) => {
  const server = await startServer({ env: { SIGN_UP: "closed", GUEST_WORKSPACES: "closed" } });
  try {
    const ada = await person("Ada", `${server.url}/teach`);
    await expect(ada.getByText("you need an account to make a class")).toBeVisible();
    await expect(button(ada, "New class")).toHaveCount(0);
    await ada.goto(server.url);
    await expect(ada.getByText("you need an account to start a workspace")).toBeVisible();
    await expect(ada.getByText(/Start a blank workspace|Start from an example|No account needed/)).toHaveCount(0);
    expect(await seriousFaults(ada)).toEqual([]);
    await ada.getByRole("link", { name: "Sign in" }).click();
    await expect(ada.getByText("Sign-up is closed on this server.")).toBeVisible();
    await expect(button(ada, "Create an account")).toHaveCount(0);
  } finally {
    await server.dispose();
  }
});
