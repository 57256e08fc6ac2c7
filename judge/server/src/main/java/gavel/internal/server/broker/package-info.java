/** The connection to RabbitMQ, and what goes through it. */
@NullMarked
package gavel.internal.server.broker;

import org.jspecify.annotations.NullMarked;
