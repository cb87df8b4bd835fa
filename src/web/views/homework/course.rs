//! The session with a course system, which lasts until the page closes.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use crate::error::Result;
use crate::lesson::homework::{CourseSystem, Homework};
use crate::web::browser::{property, scorm};
use crate::web::hooks::{use_shared, use_site};

struct Connection {
    course: Result<Rc<CourseSystem>>,
    _on_close: EventListener,
}

/// Connects on first use. Returns `None` unless this page is the SCORM package of `homework`.
#[hook]
pub fn use_course(homework: &Homework) -> Option<Result<Rc<CourseSystem>>> {
    let (site, connection) = (use_site(), use_shared::<Option<Connection>>());
    let is_packaged = scorm::packaged_link(&site) == Some(homework.fragment());
    is_packaged.then(|| connection.borrow_mut().get_or_insert_with(connect).course.clone())
}

fn connect() -> Connection {
    let course = scorm::connect().map(Rc::new);
    let _on_close = EventListener::new(&window(), "pagehide", {
        let course = course.clone();
        move |event| {
            // A page that goes into the back-forward cache may come back.
            if let Ok(course) = &course
                && property(event, "persisted").is_falsy()
            {
                course.finish();
            }
        }
    });
    Connection { course, _on_close }
}
