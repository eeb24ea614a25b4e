"""The settings of a figure. Its controls, link, command and file name are all derived from them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cache
from typing import Any, Literal, Self, cast

from vbw_core.errors import InputError
from vbw_core.figures.beside import BESIDE, Beside
from vbw_core.figures.options import WIDTH
from vbw_core.figures.points.parameter import POINTS
from vbw_core.figures.points.point_set import PointSet
from vbw_core.figures.ranges import X_RANGE, Y_RANGE
from vbw_core.figures.titles import CAPTION, TITLE
from vbw_core.parameters import Choices, Parameter, Switch

Link = Mapping[str, str]  # the query of a page's address
# Where a page puts a control: in sight, under "More settings", in Export, in a rule's cards, or in
# a widget of its own
Place = Literal["main", "more", "export", "cards", "own"]


@dataclass(frozen=True)
class Setting:
    """One field of a figure's settings. The function `setting` explains the attributes."""

    parameter: Parameter
    place: Place
    when: Callable[[Any], bool]
    has_flag: bool
    for_all: bool

    @property
    def is_kept(self) -> bool:
        """Whether a kept setting has its own value. Choices of presentation apply to all."""
        is_presentation = self.for_all or isinstance(self.parameter, Switch | Choices)
        return self.has_flag and self.place in ("main", "more", "cards") and not is_presentation


def setting(
    parameter: Parameter,
    place: Place = "main",
    when: Callable[[Any], bool] = lambda _: True,
    has_flag: bool = True,
    for_all: bool = False,
) -> Any:
    """Declare a field, which must have the parameter's name.

    Its control is shown only `when` the settings make it matter. A setting that changes the page
    but no exported file needs no flag. One that is `for_all` applies to the kept settings too.
    """
    declared = Setting(parameter, place, when, has_flag, for_all)
    return field(default=parameter.default, metadata={"setting": declared})


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The base of every figure's settings. Values are checked, and may be given as text."""

    width: str = setting(WIDTH, "export")

    def __post_init__(self) -> None:
        for name, declared in self.declared().items():
            object.__setattr__(self, name, _checked(declared.parameter, getattr(self, name)))

    @classmethod
    @cache
    def declared(cls) -> dict[str, Setting]:
        """The fields by name. Those for export come last, although they are inherited."""
        every = {each.name: each.metadata["setting"] for each in fields(cls)}
        return dict(sorted(every.items(), key=lambda item: item[1].place == "export"))

    @classmethod
    def flags(cls) -> list[Parameter]:
        """The parameters that `vbw figure` and `vbw.figure` take."""
        return [each.parameter for each in cls.declared().values() if each.has_flag]

    @classmethod
    def opening(cls, link: Link) -> Link:
        """What a page assumes where its `link` is silent, if that is not the default."""
        return {}

    @classmethod
    def from_link(
        cls, link: Link, refuse: Callable[[Parameter, InputError], object] | None = None
    ) -> Self:
        """Read a link. A bad value raises an error, or is passed to `refuse` and then ignored."""
        opening, values = cls.opening(link), {}
        for name, declared in cls.declared().items():
            parameter = declared.parameter
            values[name] = read_link(opening, parameter)
            try:
                if parameter.key in link:
                    values[name] = read_link(link, parameter)
            except InputError as error:
                if refuse is None:
                    raise
                refuse(parameter, error)
        return cls(**values)

    def values(self) -> dict[Parameter, Any]:
        return {each.parameter: getattr(self, name) for name, each in self.declared().items()}

    def differences(self, other: Self) -> dict[Parameter, Any]:
        """The values of these settings that the other settings do not have."""
        theirs = other.values()
        return {each: value for each, value in self.values().items() if value != theirs[each]}

    def changed_flags(self) -> dict[Parameter, Any]:
        """The values that a command must spell out, as they are not the defaults."""
        changed = self.differences(type(self)())
        return {each: changed[each] for each in self.flags() if each in changed}

    def table_flags(self) -> dict[Parameter, Any]:
        """The changed flags without those of Export, which no table depends on."""
        declared, changed = self.declared(), self.changed_flags()
        return {each: changed[each] for each in changed if declared[each.name].place != "export"}

    def fitted_to(self, data: Any) -> Self:
        """The settings with which a command draws its input. A figure may let that decide some."""
        return self

    def after_move(self, before: Self) -> Self:
        """The settings to show when a control has just turned `before` into these.

        A figure overrides this if one setting must follow another, as a step does not outlive
        its graph. A link is always taken as it stands.
        """
        return self


@dataclass(frozen=True, kw_only=True)
class ChartSettings(Settings):
    """The settings that every chart has."""

    title: str | None = setting(TITLE, "export")
    caption: str | None = setting(CAPTION, "export")
    x_range: tuple[float | None, float | None] | None = setting(X_RANGE, "export")
    y_range: tuple[float | None, float | None] | None = setting(Y_RANGE, "export")
    beside: tuple[str, ...] = setting(BESIDE, "own")
    points: PointSet | None = setting(POINTS, "own")  # noqa: RUF009 (it is frozen)

    @classmethod
    @cache
    def declared(cls) -> dict[str, Setting]:
        """Here `beside` comes last, and knows which of this figure's settings it may hold."""
        every = dict(super().declared())
        beside = every.pop(BESIDE.name)
        among = tuple(each.parameter for each in every.values() if each.is_kept)
        beside = replace(beside, parameter=replace(BESIDE, among=among), has_flag=bool(among))
        return every | {BESIDE.name: beside}

    @classmethod
    def beside_parameter(cls) -> Beside:
        return cast(Beside, cls.declared()[BESIDE.name].parameter)


def read_link(link: Link, parameter: Parameter) -> Any:
    """The parameter's value in the link, or its default. Empty text spells the default None."""
    text = link.get(parameter.key)
    if text is None or (text == "" and parameter.default is None):
        return parameter.default
    return parameter.parse(text)


def _checked(parameter: Parameter, given: Any) -> Any:
    if given is parameter.default:
        return given
    return parameter.parse(given) if isinstance(given, str) else parameter.check(given)
