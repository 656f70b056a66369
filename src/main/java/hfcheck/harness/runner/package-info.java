/**
 * Runs one command on one file, within limits, and records what happened. It never knows what is right.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.runner;
