package wattpath.viz;

/** All that is drawn of one result. */
sealed interface Scene permits RoutingScene, TimelineScene, ScheduleScene {
  Headline headline();
}
