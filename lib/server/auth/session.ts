import { isAPIError } from "better-auth/api";
import { InputError } from "@/lib/plan/errors";
import type { Planner } from "@/lib/server/access/planner";
import { limitGuesses } from "./attempts";
import { auth } from "./better-auth";
import { knownBrowserCookie } from "./known-browser";
import type { Credentials, PasswordChange } from "./schema";

/** Who sent a request with these headers, if they are signed in. */
export async function findPlanner(headers: Headers): Promise<Planner | undefined> {
  const session = await (await auth()).api.getSession({ headers });
  if (!session) return undefined;
  const { user } = session;
  const isAdmin = "isAdmin" in user && user.isAdmin === true;
  return { id: user.id, name: user.name, email: user.email, isAdmin };
}

/** Returns the headers that set the session's cookie. */
export async function signIn(body: Credentials, headers: Headers): Promise<Headers> {
  const { api } = await auth();
  const wrong = new InputError("That email address and password do not match.");
  const answer = await limitGuesses(body.email, headers, () =>
    api
      .signInEmail({ body, headers, returnHeaders: true })
      .catch(rethrowAs("INVALID_EMAIL_OR_PASSWORD", wrong)),
  );
  answer.headers.append("set-cookie", await knownBrowserCookie(body.email));
  return answer.headers;
}

/** Returns the headers that clear the session's cookie. */
export async function signOut(headers: Headers): Promise<Headers> {
  const { api } = await auth();
  return (await api.signOut({ headers, returnHeaders: true })).headers;
}

/** Signs the planner out everywhere else. */
export async function changePassword(
  planner: Planner,
  body: PasswordChange,
  headers: Headers,
): Promise<void> {
  const { api } = await auth();
  const wrong = new InputError("That is not your current password.", "currentPassword");
  await limitGuesses(planner.email, headers, () =>
    api.changePassword({ body, headers }).catch(rethrowAs("INVALID_PASSWORD", wrong)),
  );
  await api.revokeOtherSessions({ headers });
}

/** Puts one of better-auth's errors in our words. */
function rethrowAs(code: string, ours: InputError): (error: unknown) => never {
  return (error) => {
    throw isAPIError(error) && error.body?.code === code ? ours : error;
  };
}
