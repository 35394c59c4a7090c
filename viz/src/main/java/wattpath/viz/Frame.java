package wattpath.viz;

import java.util.List;

/**
 * The traffic on a map at one stage of a solve or one step of a simulation.
 *
 * @param summary its power, in words
 * @param links in the order of the atlas's spans
 * @param failedNodes indices of the atlas's sites
 */
record Frame(
    String title,
    String summary,
    List<LinkState> links,
    List<Integer> failedNodes,
    List<Particles.Train> trains) {}
