/** Required limits cannot all hold. The command still prints its best answer. */
export const EXIT_CONFLICT = 1;
export const EXIT_BAD_INPUT = 2;
/** A fault in Clickplan, which a script must not take for a conflict. EX_SOFTWARE in sysexits.h. */
export const EXIT_FAULT = 70;
