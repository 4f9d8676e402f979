package org.queuewright.spark;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.Serializer;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import com.esotericsoftware.kryo.kryo5.objenesis.strategy.StdInstantiatorStrategy;
import com.esotericsoftware.kryo.kryo5.serializers.MapSerializer;
import com.esotericsoftware.kryo.kryo5.util.DefaultInstantiatorStrategy;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;
import org.queuewright.core.distribution.Observations;
import org.queuewright.simulation.Engines;

/**
 * A value packed for the way between driver and executor. Spark cannot carry our values itself: Java's serialization
 * refuses an {@code Optional}, and Spark's release of Kryo a record.
 *
 * @param data the contents of data files, which stay outside the bytes so that many parcels can share them
 */
record Parcel<T>(Class<T> type, byte[] bytes, List<Data> data) implements Serializable {
    private static final int FIRST_BYTES = 4096;

    /** Leads to a column of a data file, on any machine. */
    interface Data extends Supplier<Observations>, Serializable {}

    static <T> Parcel<T> of(Class<T> type, T value) {
        return of(type, value, observations -> () -> observations);
    }

    static <T> Parcel<T> of(Class<T> type, T value, Function<Observations, Data> sharing) {
        List<Observations> columns = new ArrayList<>();
        Output output = new Output(FIRST_BYTES, -1);
        kryo(columns).writeObject(output, value);
        return new Parcel<>(
                type, output.toBytes(), columns.stream().map(sharing).toList());
    }

    T open() {
        return kryo(data.stream().map(Data::get).toList()).readObject(new Input(bytes), type);
    }

    private static Kryo kryo(List<Observations> columns) {
        Kryo kryo = new Kryo();
        kryo.setClassLoader(Parcel.class.getClassLoader());
        kryo.setRegistrationRequired(false);
        kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
        kryo.register(Observations.class, new ByIndex<>(columns));
        kryo.register(Engines.EVENT.getClass(), new ByIndex<>(List.of(Engines.EVENT)));
        kryo.register(Histogram.class, new Encoded());
        kryo.register(Collections.unmodifiableMap(new LinkedHashMap<>()).getClass(), new InOrder());
        return kryo;
    }

    /** Writes a value as its place in a table that both sides have. */
    private static final class ByIndex<V> extends Serializer<V> {
        private final List<V> table;

        ByIndex(List<V> table) {
            this.table = table;
        }

        @Override
        public void write(Kryo kryo, Output output, V value) {
            if (!table.contains(value)) {
                table.add(value);
            }
            output.writeVarInt(table.indexOf(value), true);
        }

        @Override
        public V read(Kryo kryo, Input input, Class<? extends V> type) {
            return table.get(input.readVarInt(true));
        }
    }

    /** A histogram is mostly zeros, which its own encoding leaves out. */
    private static final class Encoded extends Serializer<Histogram> {
        private ByteBuffer buffer = ByteBuffer.allocate(0);

        @Override
        public void write(Kryo kryo, Output output, Histogram histogram) {
            if (buffer.capacity() < histogram.getNeededByteBufferCapacity()) {
                buffer = ByteBuffer.allocate(histogram.getNeededByteBufferCapacity());
            }
            int length = histogram.encodeIntoByteBuffer(buffer.clear());
            output.writeVarInt(length, true);
            output.writeBytes(buffer.array(), 0, length);
        }

        @Override
        public Histogram read(Kryo kryo, Input input, Class<? extends Histogram> type) {
            return Histogram.decodeFromByteBuffer(ByteBuffer.wrap(input.readBytes(input.readVarInt(true))), 0);
        }
    }

    /** Reads a map that cannot be filled as one that can. The record that holds it wraps it again. */
    private static final class InOrder extends MapSerializer<Map<?, ?>> {
        @Override
        protected Map<?, ?> create(Kryo kryo, Input input, Class<? extends Map<?, ?>> type, int size) {
            return new LinkedHashMap<>();
        }
    }
}
