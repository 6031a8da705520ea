import { STUDY, type Ids } from "./world";

type Rule = [
  who: "anyone" | "planner" | "viewer" | "editor" | "owner",
  /** A valid input that uses ids, if the action takes any. */
  input?: (ids: Ids) => unknown,
];

const name = "New name";

/** Who may call each server action. The access tests fail until a new action has its line here. */
export const RULES: Record<string, Rule> = {
  setUpAction: ["anyone"],
  signInAction: ["anyone"],
  signOutAction: ["anyone"],
  joinWithNewAccountAction: ["anyone"],

  changePasswordAction: ["planner"],
  joinAction: ["planner"],
  crawlProjectAction: ["planner"],
  previewProjectAction: ["planner"],
  importProjectAction: ["planner"],
  openProjectFileAction: ["planner"],
  blankProjectAction: ["planner"],
  exampleProjectAction: ["planner"],
  restoreProjectAction: ["planner", (ids) => ids.projectId],
  purgeProjectAction: ["planner", (ids) => ids.projectId],

  readPagesAction: ["viewer"],
  readCrawlAction: ["viewer"],
  readJobAction: ["viewer", (ids) => ids.jobId],
  sweepAction: ["viewer", (ids) => ({ id: ids.scenarioId, axis: "menuWidth" })],
  explainPageAction: ["viewer", ({ scenarioId, path }) => ({ scenarioId, path })],
  explainConflictAction: ["viewer", (ids) => ids.scenarioId],

  editPagesAction: ["editor"],
  previewMergeAction: ["editor"],
  mergeImportAction: ["editor"],
  startCrawlAction: ["editor"],
  stopCrawlAction: ["editor"],
  cancelJobAction: ["editor", (ids) => ids.runningJobId],

  addOwnerAction: ["editor"],
  setRoundClosedAction: ["editor"],
  renameOwnerAction: ["editor", (ids) => ({ id: ids.ownerId, name })],
  removeOwnerAction: ["editor", (ids) => ids.ownerId],
  setBudgetAction: ["editor", ({ ownerId }) => ({ ownerId, budget: 5 })],
  createOwnerLinksAction: ["editor", (ids) => [ids.ownerId]],
  revokeOwnerLinkAction: ["editor", (ids) => ids.ownerId],

  priceRemediesAction: ["viewer", () => []],
  dismissFindingAction: ["editor"],
  applyRemedyAction: ["editor"],
  stateWishAction: ["editor", ({ path }) => ({ path, importance: "useful" })],

  readResultsAction: ["editor"],
  createStudyAction: ["editor", (ids) => ({ name, sources: [ids.agreedId], like: ids.studyId })],
  changeStudyAction: [
    "editor",
    (ids) => ({ id: ids.studyId, name, design: STUDY, closesAt: null }),
  ],
  changeLinkAction: ["editor", (ids) => ({ id: ids.studyId, change: "replace" })],
  excludeAction: ["editor", (ids) => ({ id: ids.studyId, number: 1, excluded: true })],
  followAdviceAction: [
    "editor",
    (ids) => ({ id: ids.studyId, variant: 0, task: 1, menu: [], label: name }),
  ],
  deleteStudyAction: ["editor", (ids) => ids.studyId],

  createScenarioAction: ["editor"],
  searchPagesAction: ["editor"],
  duplicateScenarioAction: ["editor", (ids) => ({ id: ids.scenarioId, name })],
  renameScenarioAction: ["editor", (ids) => ({ id: ids.scenarioId, name })],
  deleteScenarioAction: ["editor", (ids) => ids.scenarioId],
  chooseScenarioAction: ["editor", (ids) => ({ id: ids.scenarioId, chosen: false })],
  changeScenarioAction: [
    "editor",
    (ids) => ({ id: ids.scenarioId, change: { weights: { [ids.ownerId]: 2 } } }),
  ],
  setOverrideAction: [
    "editor",
    ({ scenarioId: id, pageId }) => ({
      id,
      override: { pageId, limit: 2, penalty: null, required: null },
    }),
  ],
  setSuggestionAction: ["editor", (ids) => ({ id: ids.suggestionId, undone: true })],
  solveAction: ["editor", (ids) => ids.scenarioId],
  arrangeAction: [
    "editor",
    ({ scenarioId, path }) => ({
      scenarioId,
      arrangement: { kind: "arrange", section: "/", order: [path] },
    }),
  ],
  markStepAction: [
    "editor",
    ({ scenarioId }) => ({ scenarioId, step: "s".repeat(43), sentence: name, ticked: true }),
  ],
  previewCrawlAction: ["viewer"],
  takeCrawlAction: ["editor"],
  undoChangeAction: ["editor"],
  listUndoConflictsAction: ["viewer"],
  listLaterWorkAction: ["viewer"],
  decideAction: [
    "editor",
    ({ scenarioId, path }) => ({
      scenarioId,
      decisions: [{ kind: "move", path, place: "footer" }],
    }),
  ],
  undoDecisionAction: ["editor", ({ scenarioId, decisionId }) => ({ scenarioId, id: decisionId })],
  priceDecisionsAction: ["viewer", (ids) => ids.scenarioId],
  publishScenarioAction: ["editor", ({ scenarioId: id, solvedAt }) => ({ id, solvedAt })],
  listThreadsAction: ["viewer"],
  commentAction: ["editor", ({ path, threadId }) => ({ path, threadId, text: name })],
  resolveThreadAction: ["editor", (ids) => ({ id: ids.threadId, resolved: true })],
  restorePagesAction: ["editor", ({ pageId }) => ({ pageId, revision: 1, seen: 1 })],
  restoreScenarioAction: ["editor", ({ scenarioId }) => ({ scenarioId, revision: 1, seen: 9 })],
  shareReportAction: ["editor"],
  revokeReportAction: ["editor"],

  changeProjectDetailsAction: ["editor"],
  deleteProjectAction: ["editor"],
  inviteAction: ["editor"],
  revokeInvitationAction: ["editor", (ids) => ids.invitationId],
  changeRoleAction: ["editor", ({ userId }) => ({ userId, role: "editor" })],
  removeMemberAction: ["editor", (ids) => ids.userId],

  listOwnPagesAction: ["owner", (ids) => ({ search: ids.path, limited: false, start: 0 })],
  readPlacesAction: ["owner", (ids) => ({ search: ids.path, limited: false, start: 0 })],
  saveNeedAction: [
    "owner",
    (ids) => ({ id: ids.pageId, from: { limit: 1, reason: ids.path.slice(1) }, to: {} }),
  ],
  listOwnThreadsAction: ["owner"],
  ownerCommentAction: ["owner", ({ path, threadId }) => ({ path, threadId, text: name })],
  answerPlanAction: ["owner", (ids) => ({ scenarioId: ids.agreedId, agrees: true, reason: "" })],
  submitNeedsAction: ["owner"],
  explainPlaceAction: ["owner", (ids) => ids.path],
  readOwnJobAction: ["owner", (ids) => ids.jobId],
};
