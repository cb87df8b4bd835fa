import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./fixtures.js";
import { KINDS, answer, question, setHomework, solutionsOf } from "./questions.js";

const EVERY_KIND = KINDS.map((kind) => `${kind}:1`).join();
const link = (questions) => `view=homework&questions=${questions}&seed=41`;

/** A hand-in's code, written from the description in code.rs. */
function code(student, questions, answers) {
  const body = Buffer.from([student, questions, 41, 1, ...answers].join("\n"));
  const bytes = Buffer.concat([body, Buffer.from(crc32(body).toString(16).padStart(8, "0"), "hex")]);
  const groups = [...bytes].map((byte) => byte.toString(2).padStart(8, "0")).join("").match(/.{1,5}/g);
  return `hswork1${groups.map((bits) => "abcdefghijklmnopqrstuvwxyz234567"[parseInt(bits.padEnd(5, "0"), 2)]).join("")}0`;
}

async function openMarking(ui) {
  await ui.open("view=exercises");
  await ui.click("Set or mark homework");
  await ui.click("Mark");
  return ui.field("Paste hand-ins, with any text around them");
}

test("a homework is set, done across a reload, handed in and marked", async ({ ui, page, context }) => {
  await ui.open("view=exercises");
  await ui.click("Set or mark homework");
  await ui.field("Seed").fill("41");
  const url = await ui.field("Link").inputValue();
  expect(url.split("#")[1]).toBe(link(EVERY_KIND));
  const solutions = await solutionsOf(context, `${url}&student=007`);

  await page.goto("about:blank");
  await page.goto(url);
  await ui.click("Start");
  await expect(ui.field("Student ID")).toHaveAccessibleDescription("Student ID: it is empty.");
  await ui.enter("Student ID", "007");
  for (const number of [1, 2, 3, 4, 5, 6]) await answer(question(page, number), solutions[number - 1]);
  await expect(page.getByText("Question 7 has no complete answer yet.")).toBeVisible();
  await answer(question(page, 7), { number: "9" });
  await expect(page.locator(".verdict, .worked")).toHaveCount(0);
  await page.getByText("To continue later").click();
  await expect(page).toHaveURL(await ui.field("Link").inputValue());

  await page.reload();
  await expect(ui.field("Your answer")).toHaveValue("9");
  expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([0, 0, ""]);
  await expect(page.getByRole("button").last()).toHaveText("Hand in");
  await ui.click("Hand in");
  await expect(page.locator(".receipt")).toContainText("You scored 6 of 7. Nothing has been sent yet.");
  await expect(page.locator(".receipt")).toBeFocused();
  await expect(ui.field("Link")).toBeInViewport();
  await expect(page.locator(".worked")).toHaveCount(7);
  const [handIn, file] = [await ui.field("Link").inputValue(), await ui.download("Save as a file")];
  await ui.bin(1).first().click();
  await expect(page).toHaveURL(handIn);

  await (await openMarking(ui)).fill(`Dear Dr. Lee,\n\nhere it is: <${handIn}>. Thanks!`);
  await page.getByLabel("choose files").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: file });
  await expect(ui.dialog).toContainText("007 (a.txt, line 2): found 2 times, counted once.");
  await expect(page.getByRole("row").last()).toHaveAccessibleName("007 6 of 7 1 1 1 1 1 1 0");
  await expect(page.getByRole("link", { name: "007" })).toHaveAttribute("href", handIn);
  expect(`${await ui.download("Save the marks as CSV")}`).toMatch(/Q7 weigh,total,out of\r\n'007,1,1,1,1,1,1,0,6,7\r\n$/);
});

test("each student has their own numbers, and keeps their answers while looking around", async ({ ui, page }) => {
  await ui.open(`${link("weigh:1")}&student=ada`);
  const hers = await page.locator(".statement p").textContent();
  await answer(page, { number: "1/2" });
  await ui.click("Playground");
  await ui.click("Homework");
  await expect(ui.field("Your answer")).toHaveValue("1/2");
  await ui.click("Share");
  await expect(ui.dialog.getByRole("textbox")).toHaveValue(/#view=homework&questions=weigh:1&seed=41$/);
  await ui.click("Close");

  await ui.click("Change");
  await ui.enter("Student ID", "bob");
  await expect(ui.field("Your answer")).toHaveValue("");
  await expect(page.locator(".statement p")).not.toHaveText(hers);
});

test("neither Back nor a reload in another view loses an answer or takes back a hand-in", async ({ ui, page }) => {
  await ui.open(`${link("weigh:1")}&student=ada`);
  await answer(page, { number: "1/2" });
  await expect(page).toHaveURL(/answers=/);
  await ui.click("Learn");
  await expect(page).toHaveURL(/#view=learn$/);
  await page.reload();
  await ui.click("Homework");
  await expect(ui.field("Your answer")).toHaveValue("1/2");
  await answer(page, { number: "1/3" });
  await ui.click("Hand in");
  await expect(page).toHaveURL(await ui.field("Link").inputValue());
  const handIn = page.url();

  await page.goBack();
  await expect(page.locator(".lesson")).toBeVisible();
  await page.goBack();
  await expect(page.locator(".receipt")).toBeVisible();
  await expect(page).toHaveURL(handIn);
});

test("a bad link, bad saved answers and a bad count each say what is wrong", async ({ ui, page }) => {
  await ui.open(link("guess:2"));
  await expect(page.locator(".homework .error")).toContainText('"guess" is not one of');
  await ui.open(`${link("weigh:1")}&answers=${code("ada", "weigh:1", ["1"]).slice(0, -4)}`);
  await expect(page.locator(".homework .notice")).toContainText("the code is cut off");
  await ui.click("Practice");
  await setHomework(ui, { "Weigh a bin": 41 });
  await expect(ui.dialog.getByRole("alert")).toContainText("at most 40 questions, not 41");
});

test("bad hand-ins are listed by name, IDs stay text, and closing the dialog loses nothing", async ({ ui, page }) => {
  const [released] = readFileSync("tests/fixtures/v1/homework.txt", "utf8").split("\n");
  const of = (student, answer = "1") => code(student, "weigh:1", [answer]);
  const lines = [of("<img src=x>"), of("=1+1"), of("=1+1", "2"), of("cut off in the mail").slice(0, -9), "", released];
  await (await openMarking(ui)).fill(lines.join("\n"));
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "late.txt"));
    data.items.add(new File(["Sorry!"], "note.txt"));
    return data;
  }, of("late"));
  await ui.dialog.dispatchEvent("drop", { dataTransfer });
  await expect(ui.dialog).toContainText("Marked 3 students");
  await page.keyboard.press("Escape");
  await ui.click("Set or mark homework");

  await expect(page.getByRole("rowheader")).toHaveText(["<img src=x>", "=1+1", "late"]);
  await expect(page.getByRole("list", { name: "Not counted" }).getByRole("listitem")).toHaveText([
    /^note.txt: no hand-in/,
    /^Probably "cut off in the mail" \(pasted text, line 4\): the code is cut off/,
    /^=1\+1 \(pasted text, line 3\): it repeats this student/,
    /^007 \(pasted text, line 6\): it belongs to homework 41 \(classify:2/,
  ]);
  await ui.dialog.getByRole("combobox").selectOption({ index: 1 });
  await expect(page.getByRole("row").last()).toHaveAccessibleName(/^007 8 of 8/);
  await ui.click("Clear");
  await expect(page.getByRole("row")).toHaveCount(0);
});

test("500 hand-ins are marked at once, with progress", async ({ ui, page }) => {
  const answers = ["1 2", "", "1", "0", "1 2 3", "1 2 3", "1"];
  const text = Array.from({ length: 500 }, (_, n) => `From: s${n}\n${code(`s${n}`, EVERY_KIND, answers)}\n`).join("\n");
  const field = await openMarking(ui);
  await field.evaluate((field, text) => {
    window.percents = new Set();
    const note = () => window.percents.add(document.querySelector("progress")?.value);
    new MutationObserver(note).observe(field.closest("dialog"), { subtree: true, childList: true, attributes: true });
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await expect(ui.dialog).toContainText("Marked 500 students", { timeout: 90_000 });
  expect(await page.evaluate(() => [...window.percents].some((percent) => percent > 0 && percent < 100))).toBe(true);
  await expect(page.locator(".marks-table tbody tr")).toHaveCount(500);
  expect(`${await ui.download("Save the marks as CSV")}`.trim().split("\n")).toHaveLength(501);
});

test("the student's and the lecturer's pages fit 320 px, and axe finds nothing", async ({ ui, page }) => {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await page.setViewportSize({ width: 320, height: 720 });
  const check = async () => {
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
    const overflows = (element) => element.scrollWidth > element.clientWidth;
    for (const selector of ["html", "dialog"]) expect(await page.locator(selector).evaluate(overflows)).toBe(false);
  };
  await ui.open(`${link("pack:1,classify:1,weigh:1")}&student=${"long".repeat(30)}`);
  await check();
  await ui.click("Hand in");
  await check();
  const handIn = await ui.field("Link").inputValue();
  await ui.click("Practice");
  await ui.click("Set or mark homework");
  await check();
  await ui.click("Mark");
  await ui.dialog.getByRole("textbox").fill(`${handIn} ${code("ada", EVERY_KIND, KINDS.map(() => ""))}`);
  await expect(ui.dialog).toContainText("Marked 1 student");
  await check();
});
