package org.queuewright.model.internal.bind;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.Elements;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.bind.Draft.BoundRegion;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Limit;
import org.queuewright.model.qnet.Member;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Binds the regions. Needs the places. */
final class RegionBinder {
    private final Draft draft;
    private final Values values;
    private final Problems problems;
    private final Map<Place, String> taken = new HashMap<>();

    RegionBinder(Draft draft) {
        this.draft = draft;
        values = draft.values();
        problems = draft.problems();
    }

    void bind() {
        var regions = new Directory<>(draft.network(), org.queuewright.model.qnet.Region.class, "region", problems);
        if (regions.elements().size() > Limits.REGIONS) {
            problems.error(
                    regions.elements().get(Limits.REGIONS),
                    null,
                    "the model has more regions than the limit of " + Numbers.count(Limits.REGIONS));
            return;
        }
        for (int index = 0; index < regions.elements().size(); index++) {
            var element = regions.elements().get(index);
            String name = regions.name(index);
            if (draft.nodes().find(name).isPresent()
                    || CopyName.numbered(name, draft).isPresent()) {
                problems.error(
                        element,
                        Literals.NAMED_ELEMENT__NAME,
                        "the name " + Names.quote(name) + " is already taken by a node");
            }
            int capacity = values.count(element, Literals.REGION__CAPACITY, Range.PLACES, Node.UNLIMITED);
            draft.regions()
                    .add(new BoundRegion(
                            element, new Region(name, List.of(), capacity, limits(element)), members(element, name)));
        }
    }

    private List<Region.Limit> limits(Element region) {
        Region.Excess usual = values.keyword(region, Literals.REGION__WHEN_FULL, Region.Excess.DROP);
        Map<Integer, Region.Limit> own = new ByClass(draft)
                .each(
                        Elements.children(region, Limit.class),
                        Literals.LIMIT__JOB_CLASS,
                        limit -> new Region.Limit(
                                values.count(limit, Literals.LIMIT__CAPACITY, Range.PLACES, Node.UNLIMITED),
                                values.keyword(limit, Literals.LIMIT__WHEN_FULL, usual),
                                values.count(limit, Literals.LIMIT__SIZE, Range.COUNT, 1)));
        Region.Limit none = new Region.Limit(Node.UNLIMITED, usual, 1);
        return IntStream.range(0, draft.classCount())
                .mapToObj(jobClass -> own.getOrDefault(jobClass, none))
                .toList();
    }

    private Set<Place> members(Element region, String name) {
        List<Member> elements = Elements.children(region, Member.class);
        if (elements.isEmpty()) {
            problems.error(region, null, "<region> needs a <member>, such as <member node=\"Desk\"/>");
        }
        Set<Place> members = new LinkedHashSet<>();
        for (Member member : elements) {
            values.require(member, Literals.MEMBER__NODE);
            CopyName.resolve(member, Literals.MEMBER__NODE, draft)
                    .ifPresent(node -> fault(node)
                            .ifPresentOrElse(message -> problems.error(member, Literals.MEMBER__NODE, message), () -> {
                                members.add(node.place());
                                taken.put(node.place(), name);
                            }));
        }
        return members;
    }

    private Optional<String> fault(CopyName node) {
        Place place = node.place();
        if (!(place.node() instanceof Station || place.node() instanceof Router)) {
            return Optional.of("a region holds stations and routers, not " + place);
        }
        if (node.copy() > 0) {
            return Optional.of("a region holds all the copies of a station; name "
                    + Names.quote(place.node().name()));
        }
        return Optional.ofNullable(taken.get(place))
                .map(other -> place + " is already in the region " + Names.quote(other));
    }
}
