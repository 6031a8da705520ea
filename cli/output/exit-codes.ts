/** A required limit is missed, or an old address is lost. The command still prints its answer. */
export const EXIT_CONFLICT = 1;
export const EXIT_BAD_INPUT = 2;
/** A fault in Clickplan, which a script must not take for a conflict. EX_SOFTWARE in sysexits.h. */
export const EXIT_FAULT = 70;
