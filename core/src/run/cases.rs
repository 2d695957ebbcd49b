//! A problem with a parameter. One case is shown step by step, and a last step sums up all of them.
//!
//! Every pivot that may vanish sets its roots aside. For all other values the general run is valid as it stands,
//! and each special value gets a run of its own. It stays a case only if the general result is wrong there.

use super::{Job, Parameter, Phase, Recorder, Run, Step};
use crate::{
    error::Result,
    keys::Key,
    number::Polynomial,
    pace::pause,
    problem::Problem,
    scene::{Answer, Datum},
    wording::cases::{self as say, Case},
};

struct Outcome {
    result: Datum,
    answer: Answer,
}

impl Outcome {
    fn of(step: &Step) -> Option<Self> {
        Some(Self { result: step.result(), answer: step.answer()? })
    }
}

/// Sets aside the values at which an entry is undefined.
fn watch(problem: &Problem, parameter: &Parameter, recorder: &Recorder) -> Result<Vec<Polynomial>> {
    let mut parameter = parameter.clone();
    for denominator in &problem.reader.found.borrow().denominators {
        parameter.set_aside(denominator)?;
    }
    let undefined = parameter.special.clone();
    recorder.watch(parameter);
    Ok(undefined)
}

pub(super) async fn job(problem: &Problem, parameter: Parameter, general: Job, recorder: Recorder) -> Result<Job> {
    let shown = problem
        .keys
        .filled(Key::Case)
        .map(|text| parameter.read_value(text))
        .transpose()
        .map_err(|error| error.in_key(Key::Case))?;
    let undefined = watch(problem, &parameter, &recorder)?;
    let task = match &shown {
        Some(factor) if undefined.contains(factor) => return Err(say::undefined_case().in_key(Key::Case)),
        Some(factor) => {
            recorder.note_given(say::given_case(&parameter, factor));
            problem.method.prepare(&problem.in_case(Some(parameter.root_of(factor))), recorder.clone()).await?.task
        }
        None => general.task,
    };
    let (reading, problem) = (say::reading(&general.reading, &parameter, shown.as_ref()), problem.clone());
    let task = async move {
        task.await?;
        let Some((own, scene)) = recorder.with_last(|step| Some((Outcome::of(step)?, step.scene()))) else {
            return Ok(());
        };
        if let Some(premise) = say::premise(&parameter, shown.as_ref(), &recorder.special_values()) {
            recorder.amend_last(|step| step.given(premise));
        }
        let (general, mut special) = match shown {
            Some(_) => aside(&problem, &parameter, None).await?,
            None => (Outcome { result: own.result.clone(), answer: own.answer.clone() }, recorder.special_values()),
        };
        parameter.sort(&mut special);
        let (mut cases, mut results): (Vec<Case>, Vec<Datum>) = (Vec::new(), Vec::new());
        let record =
            |value: Option<String>, result: Datum| Datum::Record(vec![("value", value.into()), ("result", result)]);
        for factor in &special {
            let outcome = match undefined.contains(factor) {
                true => None,
                false => Some(aside(&problem, &parameter, Some(factor)).await?.0),
            };
            let result = outcome
                .as_ref()
                .map_or(Datum::Record(vec![("outcome", "undefined".into())]), |outcome| outcome.result.clone());
            let is_needless = general.result.at(&parameter.root_of(factor)).as_ref() == Some(&result);
            results.extend((!is_needless).then(|| record(Some(parameter.spelled(factor)), result)));
            cases.push(Case {
                factor: factor.clone(),
                summary: outcome.map(|outcome| outcome.answer.summary),
                is_needless,
            });
        }
        let has_others = parameter.field != crate::number::Field::Prime(results.len() as u64);
        results.extend(has_others.then(|| record(None, general.result)));
        let (narration, answer) = say::all_cases(
            &parameter,
            &cases,
            has_others.then_some(general.answer.summary),
            shown.as_ref(),
            own.answer,
        );
        recorder
            .finish(Step::fixed(Phase::Cases, narration, scene), vec![("cases", Datum::List(results))], answer)
            .await
    };
    Ok(Job { input: general.input, reading, task: Box::pin(task) })
}

/// Works one case out of sight. Gives its outcome, and the values that it set aside.
async fn aside(
    problem: &Problem,
    parameter: &Parameter,
    factor: Option<&Polynomial>,
) -> Result<(Outcome, Vec<Polynomial>)> {
    let problem = problem.in_case(factor.map(|factor| parameter.root_of(factor))).watched();
    let recorder = Recorder::new(Vec::new(), problem.conventions);
    let job = problem.method.prepare(&problem, recorder.clone()).await?;
    watch(&problem, parameter, &recorder)?;
    let mut run = Run::of(problem, recorder.clone(), job);
    while run.advance() {
        pause().await;
    }
    let last = run.finish()?;
    Ok((Outcome::of(&run.steps()[last]).ok_or_else(|| say::too_hard(&parameter.name))?, recorder.special_values()))
}
