// The downloaded package, unpacked and run against scorm-again, an independent SCORM runtime.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, playground, test } from "./fixtures.js";
import { answer, question, setHomework, solutionsOf } from "./questions.js";

const RUNTIME = readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8");
const THREE_QUESTIONS = { "Classify an item": 1, "Weigh a bin": 2 };

/** Downloads a package from the open page, serves its files, and returns the address to launch. */
async function upload({ ui, page, host }, counts) {
  await setHomework(ui, counts);
  const files = unzipSync(await ui.download("Download the SCORM package"));
  const manifest = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "text/xml");
    const item = root.querySelector(`organization[identifier=${root.querySelector("organizations").getAttribute("default")}] item`);
    const resource = root.querySelector(`resource[identifier=${item.getAttribute("identifierref")}]`);
    return {
      version: root.querySelector("schemaversion").textContent,
      type: resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      start: resource.getAttribute("href"),
      files: [...resource.children].map((file) => file.getAttribute("href")),
    };
  }, strFromU8(files["imsmanifest.xml"]));
  expect(manifest).toMatchObject({ version: "1.2", type: "sco", files: Object.keys(files).slice(1) });

  const folder = new URL("/package/", host.url()).href;
  await page.context().route(`${folder}**`, (route) => {
    const file = files[route.request().url().slice(folder.length)];
    return route.fulfill(file ? { body: Buffer.from(file), contentType: "text/html" } : { status: 404 });
  });
  return folder + manifest.start;
}

/** Opens a course system that has this data. `window.committed` is what it has been told to keep. */
async function openCourse({ page, host }, cmi) {
  await page.goto(host.page("<title>Course</title>", "127.0.0.1"));
  await page.addScriptTag({ content: RUNTIME });
  await page.evaluate((cmi) => {
    const api = (window.API = new window.Scorm12API({ logLevel: 5 }));
    api.loadFromJSON({ cmi });
    api.on("LMSCommit", () => (window.committed = api.renderCMIToJSONObject().cmi));
    api.on("LMSFinish", () => (window.isFinished = true));
  }, cmi);
}

/** Launches the package two frames below the course system's own page. */
async function launch(page, url) {
  await page.evaluate((url) => {
    const srcdoc = `<iframe src="${url}" width="1100" height="600"></iframe>`;
    document.body.append(Object.assign(document.createElement("iframe"), { srcdoc, width: 1200, height: 650 }));
  }, url);
  return page.frameLocator("iframe").frameLocator("iframe");
}

const committed = (page) => page.evaluate(() => window.committed);

test("a package takes the student's ID, resumes, and reports the score", async ({ ui, page, host, context }) => {
  await ui.open("view=exercises");
  const url = await upload({ ui, page, host }, THREE_QUESTIONS);
  const solutions = await solutionsOf(context, `${await ui.field("Link").inputValue()}&student=s42`);
  const core = { student_id: "s42" };

  await openCourse({ page, host }, { core });
  let frame = await launch(page, url);
  await expect(frame.locator(".homework")).toContainText("Student: s42");
  await expect(playground(frame).button("Change")).toHaveCount(0);
  await answer(question(frame, 2), solutions[1]);
  await playground(frame).click("Playground");
  await playground(frame).bin(1).click();
  await playground(frame).click("Homework");
  await expect(playground(question(frame, 2)).field("Your answer")).toHaveValue(solutions[1].number);
  await page.locator("iframe").evaluate((frame) => (frame.srcdoc = "Closed"));
  await page.waitForFunction(() => window.isFinished);
  let cmi = await committed(page);
  expect(cmi.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "" } });

  await openCourse({ page, host }, { core, suspend_data: cmi.suspend_data });
  frame = await launch(page, url);
  await answer(question(frame, 1), solutions[0]);
  await playground(frame).click("Hand in");
  await expect(frame.locator(".receipt")).toContainText("You scored 2 of 3. The course system has your score.");
  cmi = await committed(page);
  expect(cmi.core).toMatchObject({ lesson_status: "completed", score: { raw: "66.67", min: "0", max: "100" } });

  await openCourse({ page, host }, { core, suspend_data: cmi.suspend_data });
  frame = await launch(page, url);
  await expect(frame.locator(".receipt")).toContainText("You scored 2 of 3.");
});

test("the longest ID and answers fit in 4,096 characters, in a window of its own", async ({ ui, page, host }) => {
  await ui.open("view=exercises");
  const url = await upload({ ui, page, host }, { "Weigh a bin": 40 });
  await openCourse({ page, host }, { core: { student_id: "𝒶".repeat(255) } });
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.evaluate((url) => void window.open(url), url)]);
  await expect(popup.locator(".response input")).toHaveCount(40);
  for (const field of await popup.locator(".response input").all()) await field.fill("0.123456789012345");
  await popup.getByText("Hand in", { exact: true }).click();
  await expect(popup.locator(".receipt")).toContainText("The course system has your score.");
  const { length } = (await committed(page)).suspend_data;
  expect(length).toBeGreaterThan(2_400);
  expect(length).toBeLessThanOrEqual(4_096);
});

test("a missing or refusing system is reported, and the link can be marked instead", async ({ ui, page, host }) => {
  await ui.open("view=exercises");
  const url = await upload({ ui, page, host }, THREE_QUESTIONS);
  const links = [];
  for (const [student, message, spoil] of [
    ["missing", "no course system was found", () => delete window.API],
    ["closed", "refused to start a session", () => void (window.API.LMSInitialize = () => "false")],
    ["full", "refused to store cmi.suspend_data", () => void (window.API.LMSSetValue = () => "false")],
    ["broken", "refused to save", () => void (window.API.LMSCommit = () => JSON.parse("<html>"))],
  ]) {
    await openCourse({ page, host }, { core: { student_id: student } });
    await page.evaluate(spoil);
    const frame = await launch(page, url);
    await expect(frame.locator(".homework .notice")).toContainText(message);
    if (["missing", "closed"].includes(student)) await playground(frame).enter("Student ID", student);
    await playground(frame).click("Hand in");
    await expect(frame.locator(".receipt")).toContainText("Send this link or file to your lecturer.");
    links.push(await playground(frame).field("Link").inputValue());
  }
  await ui.open("view=exercises");
  await ui.click("Set or mark homework");
  await ui.click("Mark");
  await ui.dialog.getByRole("textbox").fill(links.join("\n"));
  await expect(page.getByRole("rowheader")).toHaveText(["broken", "closed", "full", "missing"]);
});

test("standalone.html makes a package from a disk", async ({ ui, page, host }) => {
  await page.goto(`${pathToFileURL("dist/standalone.html")}#view=exercises`);
  const url = await upload({ ui, page, host }, THREE_QUESTIONS);
  await openCourse({ page, host }, { core: { student_id: "s42" } });
  await expect((await launch(page, url)).locator(".question")).toHaveCount(3);
});

test("a site without standalone.html says why it has no package", async ({ ui, page }) => {
  await page.route("**/standalone.html", (route) => route.fulfill({ path: "dist/index.html" }));
  await ui.open("view=exercises");
  await ui.click("Set or mark homework");
  await ui.click("Download the SCORM package");
  await expect(ui.dialog.getByRole("alert")).toContainText("standalone.html could not be loaded");
});
