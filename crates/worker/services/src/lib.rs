//! The worker's module for outside services: finding papers, sending work, standups and models.

mod assist;
mod connections;
mod find;
mod send;
mod standup;
mod word_counts;
mod zotero_library;

use sidenote_messages::assist::AssistMessage;
use sidenote_messages::connections::ConnectionMessage;
use sidenote_messages::find::FindMessage;
use sidenote_messages::send::SendMessage;
use sidenote_messages::standup::StandupMessage;

sidenote_browser::module! {
    "services";
    ConnectionMessage {
        Connect => connections::connect,
        TestConnection => connections::test,
        Disconnect => connections::disconnect,
    }
    StandupMessage {
        GatherActivity => standup::gather,
        PostStandup => standup::post::post,
        PlanReminder => standup::reminder::plan,
        RemindOfStandup => standup::reminder::remind,
    }
    FindMessage {
        SearchPapers => find::search,
        ListRelated => find::related,
        CompleteWork => find::saving::complete,
        SaveWork => find::saving::save,
        SaveReference => find::saving::save_reference,
        UsePublished => find::saving::use_published,
        FindPdf => find::copies::find,
        FindFreePdf => find::copies::find_pdf,
        SplitReferences => find::check::split,
        CheckWork => find::check::check,
    }
    SendMessage {
        ListTargets => send::list_targets,
        SendTo => send::send,
        FlushOutbox => send::outbox::flush,
        RetrySend => send::outbox::retry,
        RemoveSends => send::outbox::remove,
        ImportZotero => zotero_library::import,
        FollowDocument => word_counts::follow,
        CountDocuments => word_counts::count,
    }
    AssistMessage {
        DescribeTask => assist::describe,
        ProposeFields => assist::propose,
        Summarise => assist::summarise,
    }
}
