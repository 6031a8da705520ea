/** Someone who is signed in. */
export interface Planner {
  id: string;
  name: string;
  email: string;
  /** The admin is an editor of every project. */
  isAdmin: boolean;
}
