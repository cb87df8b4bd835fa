// The two ways to depend on the project, each tried outside the checkout.
import { copyFileSync, cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { test } from "./project.js";

test("npm pack gives a package that runs the Node example, with its types", ({ project }) => {
  const { folder, run, write, installPackage } = project;
  installPackage();
  copyFileSync("docs/examples/run-scenario.js", join(folder, "example.js"));
  expect(run("node", "example.js")).toContain("0.4: primary in 1, standbys in 5,7, served by 5");

  const use = 'import { run } from "harmonic-stretch";\nrun({ version: 1, eta: 2, f: "two", events: [] });';
  write("wrong.ts", use);
  const check = () => run(resolve("node_modules/.bin/tsc"), "--noEmit", "--module", "nodenext", "wrong.ts");
  expect(check).toThrow(expect.objectContaining({ stdout: expect.stringMatching(/^wrong.ts\(2,.*'number'.\s*$/) }));
});

test("the crate works as a git dependency", ({ project: { folder, run, write } }) => {
  test.slow();
  // A repository of the files as they are now, committed or not.
  for (const path of ["Cargo.toml", "src", "tests", "workbook", "www"]) cpSync(path, join(folder, "origin", path), { recursive: true });
  const git = (...args) => run("git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message", "Snapshot");

  const dependency = `harmonic-stretch = { git = "${pathToFileURL(join(folder, "origin"))}" }`;
  write("Cargo.toml", `[package]\nname = "user"\nedition = "2024"\n[dependencies]\n${dependency}\n`);
  write(
    "src/main.rs",
    `fn main() -> Result<(), harmonic_stretch::Error> {
      let cluster = harmonic_stretch::decode_link("items=0.4,0.6,0.3,0.2")?.run()?;
      Ok(println!("{}", cluster.bins_opened()))
    }`,
  );
  copyFileSync("Cargo.lock", join(folder, "Cargo.lock"));
  expect(run("cargo", "run", "--quiet")).toBe("42\n");
});
