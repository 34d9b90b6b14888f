"""What one server holds: the settings that it was started with, and its file jobs."""

from functools import lru_cache
from typing import Annotated

from fastapi import Depends, Request

from reasoner.api import Reasoner
from reasoner.catalogue.session import Session, session_for
from reasoner.web.jobs import Jobs
from reasoner.web.limits import Limits
from reasoner.web.models import Settings
from reasoner.web.worker import reasoner_for


class Workbench:
    def __init__(self, reasoner: Reasoner, limits: Limits) -> None:
        self.defaults = reasoner._session.rules.settings
        self.authority = reasoner._authority_files
        self.limits = limits
        self.jobs = Jobs(limits)
        self._for_session = lru_cache(maxsize=16)(self._reasoner)

    def reasoner(self, settings: Settings) -> Reasoner:
        """A session lasts until a rule file or table is edited, so an edit shows at the next request."""
        return self._for_session(session_for(settings.over(self.defaults)))

    def _reasoner(self, session: Session) -> Reasoner:
        return reasoner_for(vars(session.rules.settings), self.authority)


async def _of_request(request: Request) -> Workbench:
    workbench: Workbench = request.app.state.workbench
    return workbench


Bench = Annotated[Workbench, Depends(_of_request)]
