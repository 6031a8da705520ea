// The child process: takes one measure, and prints its figures as JSON.

import { MEASURES } from "./measures";

const [name, input] = process.argv.slice(2);
const figures = await MEASURES[name as keyof typeof MEASURES](JSON.parse(input));
console.log(JSON.stringify(figures));
