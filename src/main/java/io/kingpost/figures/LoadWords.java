package io.kingpost.figures;

import static io.kingpost.figures.Phrases.say;
import static io.kingpost.figures.Phrases.turn;
import static io.kingpost.figures.Phrases.way;

import io.kingpost.figures.Given.Component;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Describes one load of a model. */
record LoadWords(Model model, Givens givens, int index) {
  /** Its clauses: none for a load of zero. */
  List<Text> parts() {
    Load load = model.loads().get(index);
    if (load instanceof Load.Force force) {
      return Arrow.of(index, force, givens).stream().map(LoadWords::force).toList();
    }
    if (load instanceof Load.Moment moment) {
      return moment.m() == 0 ? List.of() : List.of(couple(moment));
    }
    if (load instanceof Load.Distributed spread) {
      return spread.qStart() == 0 && spread.qEnd() == 0 ? List.of() : List.of(spread(spread));
    }
    return load instanceof Load.Settlement settlement
        ? settlement(settlement)
        : List.of(temperature((Load.Temperature) load));
  }

  private static Text force(Arrow arrow) {
    Text way = way(arrow.direction());
    Label angle = arrow.angle();
    if (angle != null) {
      way = say("{0}, {1} from the horizontal,", "{0}，与水平线成 {1}", way, angle);
    }
    return say("force {0} {1} {2}", "{2}集中力 {0}，{1}", arrow.label(), way, where(arrow.place()));
  }

  private Text couple(Load.Moment moment) {
    Text where = where(moment.place());
    if (moment.place() instanceof Place.AtNode at && !model.isPinJoint(at.node())) {
      List<Member> members = model.membersAt(at.node());
      List<Member> rigid = members.stream().filter(one -> one.rigidlyJoinedAt(at.node())).toList();
      if (rigid.size() < members.size()) {
        where = say("at end {0} of {1}", "{1} 的 {0} 端", at.node(), rigid.get(0).name());
      }
    }
    Label size = givens.label(index, Component.COUPLE, moment.m());
    return say("couple {0} {1} {2}", "{2}力偶 {0}，{1}", size, turn(moment.m()), where);
  }

  private static Text where(Place place) {
    return place instanceof Place.AtNode at
        ? say("at {0}", "{0} 处", at.node())
        : say("on {0}", "{0} 上", ((Place.OnMember) place).member());
  }

  private Text spread(Load.Distributed load) {
    Member member = model.member(load.member());
    Point axis = model.direction(member);
    Vec push = Skeleton.flipped(load.direction().perUnitLength(axis)).unit();
    List<Label> labels = Band.labels(index, load, givens);
    Text start = intensity(labels.get(0), push, load.qStart());
    Text end = intensity(labels.get(1), push, load.qEnd());
    boolean whole = Chain.isWhole(model, load);
    Text stretch =
        whole
            ? say("over {0}", "{0} 全长", member.name())
            : say("over part of {0}", "{0} 上局部", member.name());
    Text words =
        load.qStart() == load.qEnd()
            ? say("uniform {0} {1}", "{1}均布荷载 {0}", start, stretch)
            : say(
                "varying linearly {0} from {1} at {2} to {3} at {4}",
                "{0}线性分布荷载，由 {2} 处 {1} 变至 {4} 处 {3}",
                stretch,
                start,
                whole ? member.from() : new Text("its start", "起点"),
                end,
                whole ? member.to() : new Text("its end", "终点"));
    if (axis.x() == 0 || axis.y() == 0) {
      return words;
    }
    Text measure =
        switch (load.direction()) {
          case X, Y -> new Text("per unit of the member's length", "沿杆长分布");
          case Y_PROJECTED -> new Text("per unit of horizontal projection", "沿水平投影分布");
          case X_PROJECTED -> new Text("per unit of vertical projection", "沿竖直投影分布");
          case NORMAL -> new Text("normal to the member", "垂直于杆轴");
          case AXIAL -> new Text("along the member", "沿杆轴方向");
        };
    return say("{0}, {1}", "{0}，{1}", words, measure);
  }

  private static Text intensity(Label label, Vec push, double q) {
    return q == 0 ? Text.of("0") : say("{0} {1}", "{0}（{1}）", label, way(push.times(q)));
  }

  private List<Text> settlement(Load.Settlement load) {
    List<Text> parts = new ArrayList<>();
    if (load.dx() != 0) {
      parts.add(move(load.node(), Component.DX, Vec.RIGHT, load.dx()));
    }
    if (load.dy() != 0) {
      parts.add(move(load.node(), Component.DY, Vec.UP, load.dy()));
    }
    if (load.rotation() != 0) {
      Label size = givens.label(index, Component.ROTATION, load.rotation());
      Text turn = turn(load.rotation());
      parts.add(say("support {0} turns {1} {2}", "支座 {0} {2}转动 {1}", load.node(), size, turn));
    }
    return parts;
  }

  private Text move(String node, Component component, Vec positive, double distance) {
    Label size = givens.label(index, component, distance);
    Text way = way(positive.times(distance));
    return say("support {0} moves {1} {2}", "支座 {0} {2}移动 {1}", node, size, way);
  }

  private Text temperature(Load.Temperature load) {
    Label top = givens.label(new Given.OfLoad(index, Component.TOP, load.top()));
    if (load.top() == load.bottom()) {
      return say("temperature change {0} of {1}", "{1} 温度变化 {0}", top, load.member());
    }
    Label bottom = givens.label(new Given.OfLoad(index, Component.BOTTOM, load.bottom()));
    Vec normal = Skeleton.flipped(model.direction(model.member(load.member())).normal());
    return say(
        "temperature change of {0}, {1} on its {2} side and {3} on the other",
        "{0} 温度变化，{2}侧 {1}，另一侧 {3}",
        load.member(),
        top,
        normal.isLevel()
            ? normal.x() > 0 ? new Text("right", "右") : new Text("left", "左")
            : normal.y() > 0 ? new Text("lower", "下") : new Text("upper", "上"),
        bottom);
  }
}
