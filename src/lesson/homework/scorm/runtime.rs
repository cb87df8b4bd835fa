//! A student's session in a course system.

use crate::error::{Error, Result};
use crate::lesson::homework::{Attempt, StudentId};

/// The `API` object of a course system.
pub trait ScormApi {
    /// Returns the result as text, or `None` if the function is missing or throws.
    fn call(&self, function: &str, arguments: &[&str]) -> Option<String>;
}

pub struct CourseSystem {
    api: Box<dyn ScormApi>,
    pub student: StudentId,
    /// The system accepts writes but keeps none of them.
    is_preview: bool,
}

impl CourseSystem {
    pub fn connect(api: Box<dyn ScormApi>) -> Result<Self> {
        require(&*api, "LMSInitialize", &[""], "to start a session")?;
        let get = |element| api.call("LMSGetValue", &[element]).unwrap_or_default();
        // A completed homework is reopened without credit too, but its score is already recorded.
        let is_preview =
            get("cmi.core.credit") == "no-credit" && get("cmi.core.lesson_status") != "completed";
        let student = StudentId::new(&get("cmi.core.student_id"))
            .map_err(|_| Error::invalid("the course system did not give your student ID"))?;
        Ok(Self { api, student, is_preview })
    }

    /// The code that an earlier session saved.
    pub fn saved_code(&self) -> Option<String> {
        self.api.call("LMSGetValue", &["cmi.suspend_data"]).filter(|code| !code.is_empty())
    }

    /// Saves the answers. Once they are handed in, it also reports the score.
    pub fn save(&self, attempt: &Attempt) -> Result<()> {
        if self.is_preview {
            return Err(Error::invalid("the course system opened it as a preview"));
        }
        let set = |element: &str, value: &str| {
            require(&*self.api, "LMSSetValue", &[element, value], &format!("to store {element}"))
        };
        // Without "suspend", reopening would start a new attempt after the solutions were shown.
        let mut writes =
            vec![set("cmi.suspend_data", &attempt.code()), set("cmi.core.exit", "suspend")];
        if attempt.is_handed_in() {
            let (right, total) = attempt.score();
            let percent = format!("{:.2}", 100.0 * right as f64 / total as f64);
            writes.extend([
                set("cmi.core.score.raw", percent.trim_end_matches('0').trim_end_matches('.')),
                set("cmi.core.lesson_status", "completed"),
            ]);
            // SCORM 1.2 does not require a system to support these two.
            _ = set("cmi.core.score.min", "0");
            _ = set("cmi.core.score.max", "100");
        } else {
            writes.push(set("cmi.core.lesson_status", "incomplete"));
        }
        // One refused write must not stop the others, such as the score.
        writes.push(require(&*self.api, "LMSCommit", &[""], "to save"));
        writes.into_iter().collect()
    }

    /// Ends the session. Call it when the page closes.
    pub fn finish(&self) {
        self.api.call("LMSFinish", &[""]);
    }
}

/// Calls a function that answers "true" or "false", and turns a refusal into an error.
fn require(api: &dyn ScormApi, function: &str, arguments: &[&str], purpose: &str) -> Result<()> {
    if api.call(function, arguments).as_deref() == Some("true") {
        return Ok(());
    }
    let code = api.call("LMSGetLastError", &[]).filter(|code| code != "0");
    let detail = code.map(|code| format!(" (SCORM error {code})")).unwrap_or_default();
    Err(Error::invalid(format!("the course system refused {purpose}{detail}")))
}
